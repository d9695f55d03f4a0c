import { DatabaseSync, type SQLInputValue } from 'node:sqlite'

const TABLES = `
  create table if not exists settings (name text primary key, value blob not null);
  create table if not exists users (
    id integer primary key autoincrement, email text not null unique collate nocase, username text not null unique,
    password text not null, bio text not null default '', image text not null default ''
  );
  create table if not exists follows (follower integer references users, followed integer references users, primary key (follower, followed));
  create table if not exists articles (
    id integer primary key autoincrement, slug text not null unique, title text not null, description text not null, body text not null,
    tagList text not null, authorId integer not null references users, createdAt integer not null, updatedAt integer not null
  );
  create table if not exists favorites (article integer references articles on delete cascade, user integer references users, primary key (article, user));
  create table if not exists comments (
    id integer primary key autoincrement, article integer not null references articles on delete cascade,
    authorId integer not null references users, body text not null, createdAt integer not null
  );
`

export interface Database {
  /** Runs a statement with named parameters. One that is not given is null. */
  all<Row>(sql: string, values?: Record<string, SQLInputValue | undefined>): Row[]
  close(): void
}

export function openDatabase(file: string): Database {
  const database = new DatabaseSync(file)
  database.exec(TABLES)
  return {
    all(sql, values = {}) {
      const names = sql.match(/(?<=:)\w+/g) ?? []
      // The caller names the row's type, since SQL does not.
      return database.prepare(sql).all(Object.fromEntries(names.map((name) => [name, values[name] ?? null]))) as never
    },
    close: () => database.close(),
  }
}
