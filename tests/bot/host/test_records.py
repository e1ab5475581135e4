import asyncio
import json
from hashlib import sha256
from pathlib import Path
from random import Random

import pytest

from bot.records import export_record
from games.core import Forced, Match
from games.registry import GAMES
from persistence import Database, Move, Player, Status, Store, Table

USER = 123_456_789_012_345_678
NAMES = ["Ann", "Zoë 🤖", "Cato"]


class Played:
    """A game played at random, standing in for the store that would hold it."""

    def __init__(self, game, most_moves=9999, names=NAMES):
        self.cards, self.answers, rng = game.built_in_cards, [], Random(1)
        players = [Player(name, USER + seat) for seat, name in enumerate(names[: game.seats[0]])]
        self.match = match = Match.start(game, len(players), "5eed", {}, self.cards)
        while match.questions and len(self.answers) < most_moves:
            seat, question = next(iter(match.questions.items()))
            answer = question.random_answer(rng)
            self.answers.append(Move(len(self.answers), seat, json.dumps(question.encode(answer))))
            match.answer(seat, answer)
        self.table = Table("abc", game.id, USER, USER, USER, 0, 0, players=players, seed="5eed")
        self.table.status = Status.FINISHED if match.outcome else Status.PLAYING
        self.table.snapshot, self.table.moves = match.save(), len(self.answers)
        self.table.cards_id = "cards" if self.cards else None

    async def moves(self, _table_id):
        return self.answers

    async def card_file(self, _cards_id):
        return self.cards

    def export(self):
        return asyncio.run(export_record(self, self.table))


@pytest.fixture
def record():
    return json.loads(Played(GAMES["senator"]).export())


@pytest.fixture
def replayed(senatus):
    def replayed(content):
        Path("game.json").write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return senatus("replay game.json")

    return replayed


def stored(table):
    async def add():
        database = Database("sqlite:///senatus.db")
        await database.migrate()
        await Store(database).add(table)
        await database.close()

    asyncio.run(add())


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_a_whole_game_checks_out_and_tells_only_its_public_story(game, replayed):
    played = Played(game)
    exported = played.export()
    assert str(USER)[:-1].encode() not in exported
    result = replayed(exported)
    assert result.exit_code == 0, result.output
    words = game.presenter(played.match.view(None), played.table.names)
    assert sha256(b"5eed").hexdigest() in result.stdout
    assert f"{len(played.answers):,} answers, the result and the last position" in result.stdout
    told = [(words.tell(event), seat) for event, seat in played.match.take_log() if event != Forced()]
    public = [line for line, seat in told if seat is None]
    assert list(filter(None, result.stdout.splitlines()))[1 : len(public) + 2] == [*public, words.verdict()]


def test_answers_that_were_taken_back_are_not_replayed(record, replayed):
    record["answers"].insert(3, record["answers"][3] | {"undone": True})
    snapshot = json.loads(record["snapshot"])
    snapshot["state"]["serials"][record["answers"][3]["seat"]] += 2
    assert replayed(record | {"snapshot": json.dumps(snapshot)}).exit_code == 0
    record["answers"][3]["undone"] = False
    assert replayed(record).exit_code == 1


def test_moves_made_after_the_table_was_read_are_left_out(replayed):
    early, later = Played(GAMES["senator"], most_moves=5), Played(GAMES["senator"], most_moves=9)
    early.answers = later.answers
    assert "not played to its end" in replayed(early.export()).stdout


def test_a_game_that_cannot_be_loaded_is_exported_whole(replayed):
    played = Played(GAMES["senator"], most_moves=5)
    played.table.snapshot = '{"format": 99, "state": "from the fut'
    assert "last position cannot be read" in replayed(played.export()).stdout
    played.table.game = "chess"
    assert json.loads(played.export())["snapshot"] == played.table.snapshot


@pytest.mark.parametrize(
    ("change", "code", "complaint"),
    [
        ({"seed": "other"}, 1, "does not match its hash"),
        ({"answers": [{"seat": 7, "answer": 1}]}, 1, "Answer 1 comes from a seat that was not asked"),
        ({"result": {"winners": [0, 1, 2], "places": [1, 1, 1]}}, 1, "recorded result"),
        ({"answers": []}, 1, "recorded result"),
        ({"answers": [], "result": None}, 1, "recorded last position"),
        ({"version": 3, "names": 0}, 2, "newer Senatus"),
        ({"version": 2, "revision": 99}, 2, "later rules of Senator"),
        ({"version": 2, "revision": 1}, 2, "damaged at revision"),
        ({"version": 1, "revision": 2}, 2, "damaged at revision"),
        ({"handicap": 2}, 2, "damaged at handicap"),
        ({"format": "other"}, 2, "not a Senatus record"),
        ({"game": "chess\x1b[2J"}, 2, 'game "chess[2J"'),
        ({"names": ["Ann"]}, 2, "3 to 5 players"),
        ({"options": {"fast\x1b": "yes"}}, 2, 'no option "fast"'),
        ({"cards": "[x]"}, 2, "takes no card file"),
        ({"game": "senatus", "cards": "a = " + "[" * 5000}, 2, "cannot be set up"),
        ({"answers": [{"seat": "0", "answer": 1}]}, 2, "damaged at answers.0.seat"),
        ({"names": ["\ud800"] * 3}, 2, "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_altered_record_is_found_out(record, replayed, change, code, complaint):
    result = replayed(record | change)
    assert (result.exit_code, result.stdout) == (code, "") and complaint in result.stderr


@pytest.mark.parametrize("answer", ["nonsense", None, 1.5, [[]], {"aside": []}, {"aside": "back"}])
def test_an_illegal_answer_is_numbered(record, replayed, answer):
    record["answers"][0]["answer"] = answer
    assert "Answer 1 is against the rules" in replayed(record).stderr


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (b"", "not a Senatus record"),
        (b"[1, 2]", "not a Senatus record"),
        (b"\x89PNG\r\n\x1a\n", "not a Senatus record"),
        (b'{"format": "senatus-record", "vers', "damaged"),
        (b'{"a":' * 100_000, "nested too deeply"),
        (b" " * 8_000_001, "larger than 8 MB"),
    ],
    ids=range(6),
)
def test_a_file_that_is_no_record_is_explained(replayed, content, complaint):
    result = replayed(content)
    assert result.exit_code == 2 and complaint in result.stderr


def test_a_record_is_read_as_powershell_saves_it(record, replayed):
    as_saved = json.dumps(record, indent=4, ensure_ascii=False).replace("\n", "\r\n").encode("utf-16")
    assert replayed(as_saved).stdout == replayed(record).stdout != ""


def test_names_cannot_steer_the_terminal(record, replayed):
    story = replayed(record | {"names": ["A\x1b]0;x\x07nn", "B\x9b2J\u202eob", "Ca\r\nChecked"]}).stdout
    assert story.startswith("Senator: A]0;xnn, B2Job, CaChecked\n")
    assert all(line.isprintable() for line in story.split("\n"))


def test_a_running_game_is_exported_only_on_purpose(senatus, replayed):
    stored(Played(GAMES["senator"], most_moves=0).table)
    refused = senatus("export abc")
    assert (refused.exit_code, refused.stdout) == (2, "") and "--reveal-secrets" in refused.stderr
    assert replayed(senatus("export abc --reveal-secrets").stdout_bytes).exit_code == 0


def test_a_game_that_is_over_is_exported_and_a_lobby_is_not(senatus):
    assert "no game with that id" in senatus("export abc").stderr
    stored(Played(GAMES["senator"]).table)
    stored(Table("lobby", "senator", 1, 1, 1, 0, 0))
    assert json.loads(senatus("export abc").stdout)["names"] == NAMES
    assert "not left its lobby" in senatus("export lobby").stderr


def test_games_come_back_from_a_backup_into_any_database(senatus, database_url):
    stored(Played(GAMES["senator"]).table)
    assert senatus("backup 100%41?.db").exit_code == 0
    assert "exists already" in senatus("backup 100%41?.db").stderr
    assert "Cannot write the backup" in senatus("backup nowhere/a.db").stderr
    assert "1 tables" in senatus(f"copy-db 100%41?.db {database_url.replace(' ', '%20')}").stdout
    assert senatus("export abc", DATABASE_URL=database_url).stdout == senatus("export abc").stdout != ""


def test_a_mistyped_url_is_not_taken_for_a_file(senatus):
    result = senatus("copy-db senatus.db postgres:/me:hunter2@db/rome")
    assert result.exit_code == 2 and "Write it like" in result.stderr and "hunter2" not in result.output
