"""The other end of `release.py`. It runs beside release 1's `games`, and may use only what that had."""

import json
import sys
from pathlib import Path
from random import Random
from time import process_time

import games
from games.computer import play_strong
from games.core import Match
from games.registry import GAMES


def main() -> None:
    assert Path(games.__file__).resolve().parents[1] == Path(__file__).resolve().parent, (
        "not release 1's games"
    )
    for line in sys.stdin:
        request, reply = json.loads(line), {}
        if request["do"] == "start":
            game = GAMES[request["game"]]
            match = Match.start(game, request["seats"], request["seed"], request["options"])
            reply = {"cards": game.built_in_cards}
        elif request["do"] == "hear":
            match.answer(request["seat"], match.questions[request["seat"]].decode(request["answer"]))
            match.take_log()
        else:
            seat, started = request["seat"], process_time()
            answer = play_strong(match, seat, Random(request["seed"]))
            reply = {"answer": match.questions[seat].encode(answer), "seconds": process_time() - started}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
