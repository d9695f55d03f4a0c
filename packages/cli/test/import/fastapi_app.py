"""A small service, as FastAPI's own tutorial would have one written."""
from datetime import datetime
from enum import Enum
from typing import List, Optional

from fastapi import FastAPI, HTTPException, Response, UploadFile
from pydantic import BaseModel

app = FastAPI()
notes = {}
files = {}


class State(str, Enum):
    open = "open"
    done = "done"


class Draft(BaseModel):
    title: str
    due: Optional[datetime] = None
    state: State = State.open


class Note(Draft):
    id: int
    created: datetime


def find(note_id):
    if note_id not in notes:
        raise HTTPException(404, "No such note")
    return notes[note_id]


@app.post("/notes", response_model=Note, status_code=201)
def create_note(draft: Draft):
    note = Note(id=max(notes, default=0) + 1, created=datetime.now(), **draft.dict())
    notes[note.id] = note
    return note


@app.get("/notes", response_model=List[Note])
def list_notes(state: Optional[State] = None):
    return [note for note in notes.values() if state in (None, note.state)]


@app.get("/notes/{note_id}.{kind}")
def export_note(note_id: int, kind: str):
    title = find(note_id).title
    return {"title": title} if kind == "json" else Response(title, media_type="text/plain")


@app.put("/notes/{note_id}/file")
async def upload(note_id: int, file: UploadFile):
    files[find(note_id).id] = (await file.read(), file.content_type)
    return {"name": file.filename}


@app.get("/notes/{note_id}/file")
def download(note_id: int):
    if note_id not in files:
        raise HTTPException(404, "No such file")
    content, media_type = files[note_id]
    return Response(content, media_type=media_type)


@app.delete("/notes/{note_id}", status_code=204)
def delete_note(note_id: int):
    del notes[find(note_id).id]
