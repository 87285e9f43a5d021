"""The manual's server with another `reply`, as a reader would put in their own."""

import asyncio

import server

app = server.app
go_on = asyncio.Event()


async def reply(messages):
    question = messages[-1]["content"]
    try:
        yield "One "
        if question == "Wait":
            await go_on.wait()
        elif question == "Fail":
            raise RuntimeError("The key sk-secret was refused")
        elif question == "Hang":
            await asyncio.Future()
        elif question == "Flood":
            while True:
                yield "more "
                await asyncio.sleep(0.001)
        elif question == "Nulls":
            yield {"type": "tool-call", "id": "c", "name": "find", "input": None, "remote": True}
            yield {"type": "tool-result", "id": "c", "output": None, "error": None}
        yield "two"
    finally:
        print(f"Ended: {question}", flush=True)


server.reply = reply


@app.post("/go-on")
async def let_go():
    go_on.set()
