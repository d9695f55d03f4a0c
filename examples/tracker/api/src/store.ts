import { EventEmitter } from 'node:events'
import { DatabaseSync } from 'node:sqlite'
import type { Issue } from '@tracker/contracts'

const TABLES = `
  create table if not exists issues (
    id integer primary key, title text not null unique, state text not null default 'open',
    author text not null, due integer, createdAt integer not null
  );
  create table if not exists attachments (
    id integer primary key, issue integer not null references issues,
    name text not null, type text not null, data blob not null
  );
  create index if not exists attachments_by_issue on attachments (issue);
  create table if not exists changes (id integer primary key, kind text not null, issue integer not null references issues);
`

type Row = Pick<Issue, 'id' | 'title' | 'state'> & { author: string; due: number | null; createdAt: number }
type Change = { id: number; kind: 'created' | 'updated'; issue: number }
type StoredFile = { name: string; type: string; data: Uint8Array }

/** Issues in SQLite. It emits `change` after each write. */
export class Store extends EventEmitter<{ change: [] }> {
  readonly #db: DatabaseSync

  constructor(file: string) {
    super()
    this.setMaxListeners(0)
    this.#db = new DatabaseSync(file)
    this.#db.exec(TABLES)
  }

  #all<T>(sql: string, ...values: (string | number | null | Uint8Array)[]): T[] {
    return this.#db.prepare(sql).all(...values) as T[]
  }

  #toIssue = ({ author, ...row }: Row): Issue => ({
    ...row,
    reporter: author,
    due: row.due === null ? null : new Date(row.due),
    createdAt: new Date(row.createdAt),
    attachments: this.#all('select id, name, length(data) as size from attachments where issue = ?', row.id),
  })

  #changed(kind: Change['kind'], id: number): Issue | undefined {
    this.#all('insert into changes (kind, issue) values (?, ?)', kind, id)
    this.emit('change')
    return this.get(id)
  }

  get(id: number): Issue | undefined {
    return this.#all<Row>('select * from issues where id = ?', id).map(this.#toIssue)[0]
  }

  page(
    limit: number,
    before = Number.MAX_SAFE_INTEGER,
    state?: Issue['state'],
  ): { items: Issue[]; next: number | null } {
    const sql = 'select * from issues where id < ? and state = coalesce(?, state) order by id desc limit ?'
    const rows = this.#all<Row>(sql, before, state ?? null, limit + 1)
    const items = rows.slice(0, limit).map(this.#toIssue)
    return { items, next: rows.length > limit ? (items.at(-1)?.id ?? null) : null }
  }

  /** Gives `undefined` if the title is taken. */
  create(title: string, due: Date | null, author: string): Issue | undefined {
    const sql =
      'insert into issues (title, due, author, createdAt) values (?, ?, ?, ?) on conflict do nothing returning id'
    const [row] = this.#all<Row>(sql, title, due?.getTime() ?? null, author, Date.now())
    return row && this.#changed('created', row.id)
  }

  update(id: number, changes: Partial<Pick<Issue, 'state' | 'due'>>): Issue | undefined {
    const current = this.get(id)
    if (!current) return
    const { state, due } = { ...current, ...changes }
    this.#all('update issues set state = ?, due = ? where id = ?', state, due?.getTime() ?? null, id)
    return this.#changed('updated', id)
  }

  attach(id: number, { name, type, data }: StoredFile): Issue['attachments'][number] | undefined {
    if (!this.get(id)) return
    this.#all('insert into attachments (issue, name, type, data) values (?, ?, ?, ?)', id, name, type, data)
    return this.#changed('updated', id)?.attachments.at(-1)
  }

  file(id: number): StoredFile | undefined {
    return this.#all<StoredFile>('select name, type, data from attachments where id = ?', id)[0]
  }

  changesAfter(id: number): Change[] {
    return this.#all('select * from changes where id > ? order by id limit 100', id)
  }

  lastChange(): number {
    return this.#all<{ id: number | null }>('select max(id) as id from changes')[0]?.id ?? 0
  }

  close(): void {
    this.#db.close()
  }
}
