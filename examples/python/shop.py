from uuid import uuid4

from fastapi import Header, HTTPException

from server import Turn, app, stream


async def order(messages):
    calls = [part for part in messages[-1]["parts"] if part["type"] == "tool"]
    call = calls[-1] if calls else {}
    step = (call.get("name"), call.get("state"))
    new_id = str(uuid4())

    if not call:
        # The page runs this tool, and posts again with its result.
        yield {"type": "tool-call", "id": new_id, "name": "read_cart", "input": {}}
    elif step == ("read_cart", "done"):
        # The server runs this one. The page asks the user, and posts again with the answer.
        yield {"type": "tool-call", "id": new_id, "name": "order", "input": call["output"], "remote": True}
        yield {"type": "tool-approval", "id": new_id, "message": "Place this order?"}
    elif step == ("order", "running") and call["approval"]["approved"]:
        # Place the order here. Its input has been through the browser, so check it first.
        yield {"type": "tool-result", "id": call["id"], "output": {"number": 1042}}
        yield "Your order is placed."
    elif step == ("order", "declined"):
        yield "Nothing was ordered."
    else:
        # A tool failed, or this is a retry. It must not place the order a second time.
        yield "Check your orders before you ask again."


@app.post("/api/shop")
async def shop(turn: Turn, authorization: str = Header("")):
    # Look up your own session here.
    if authorization != "Bearer demo":
        raise HTTPException(401, {"code": "unauthorized", "publicMessage": "Sign in to order."})
    return stream(order(turn.messages))
