import json
import logging

from fastapi import FastAPI
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import StreamingResponse
from pydantic import BaseModel

PAGES = ["http://localhost:5173", "http://localhost:3000"]

app = FastAPI()
app.add_middleware(
    CORSMiddleware,
    allow_origins=PAGES,
    allow_methods=["POST"],
    allow_headers=["*"],
    expose_headers=["Retry-After"],
)


class Turn(BaseModel):
    messages: list[dict]


async def reply(messages):
    # Call your model here.
    yield "You said: "
    yield messages[-1]["content"]


def stream(chunks):
    async def events():
        try:
            async for chunk in chunks:
                yield f"data: {json.dumps(chunk, allow_nan=False)}\n\n"
            yield "data: [DONE]\n\n"
        except Exception:
            logging.exception("The reply failed")
            yield 'event: error\ndata: {"code": "server"}\n\n'

    unbuffered = {"Cache-Control": "no-store, no-transform", "X-Accel-Buffering": "no"}
    return StreamingResponse(events(), media_type="text/event-stream", headers=unbuffered)


@app.post("/api/chat")
async def chat(turn: Turn):
    return stream(reply(turn.messages))
