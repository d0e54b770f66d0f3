"""A FastAPI server with default settings. Usage: server.py <port>"""
import sys
from datetime import datetime
from typing import List, Optional

import uvicorn
from fastapi import Depends, FastAPI, Form, HTTPException, Query, Request, Response, UploadFile
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from fastapi.responses import FileResponse
from pydantic import BaseModel, Field

app = FastAPI()


class Item(BaseModel):
    name: str = Field(min_length=1)
    tags: List[str] = []


class Search(BaseModel):
    since: datetime
    tags: List[str]
    limit: Optional[int]


class Upload(BaseModel):
    name: str
    type: str
    hex: str
    caption: str


@app.get("/items/{item_id}")
def read_item(item_id: int) -> Item:
    if item_id != 1:
        raise HTTPException(404, "No such item")
    return Item(name="Lamp")


@app.post("/items", status_code=201)
def create_item(item: Item) -> Item:
    return item


@app.get("/items")
def search_items(since: datetime, tags: List[str] = Query([]), limit: Optional[int] = None) -> Search:
    return Search(since=since, tags=tags, limit=limit)


@app.get("/me")
def read_user(bearer: HTTPAuthorizationCredentials = Depends(HTTPBearer())) -> str:
    return bearer.credentials


@app.post("/photos")
def upload_photos(photos: List[UploadFile], caption: str = Form()) -> List[Upload]:
    return [
        Upload(name=photo.filename, type=photo.content_type, hex=photo.file.read().hex(), caption=caption)
        for photo in photos
    ]


@app.get("/files/{file_path:path}")
def locate_file(file_path: str, request: Request) -> List[str]:
    # The router also accepts an escaped slash, so only the raw path shows what was sent.
    return [file_path, request.scope["raw_path"].decode()]


PDF = {"application/pdf": {"schema": {"type": "string", "format": "binary"}}}


@app.get("/manual", response_class=Response, responses={200: {"content": PDF}})
def download_manual(name: str):
    return FileResponse(__file__, media_type="application/pdf", filename=name)


uvicorn.run(app, host="127.0.0.1", port=int(sys.argv[1]), access_log=False)
