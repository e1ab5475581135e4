"""The pictures: the cards on the table, the cities, the Senate, the gods, and the face of one card."""

from games.duel.picture.changes import Changes
from games.duel.picture.cities import draw_cities
from games.duel.picture.face import draw_face
from games.duel.picture.pantheon import draw_pantheon
from games.duel.picture.senate import draw_senate
from games.duel.picture.structure import draw_structure

__all__ = ["Changes", "draw_cities", "draw_face", "draw_pantheon", "draw_senate", "draw_structure"]
