"""The two pictures: the cards on the table, and the cities with the Senate and the Pantheon."""

from games.duel.picture.cities import draw_cities
from games.duel.picture.structure import draw_structure

__all__ = ["draw_cities", "draw_structure"]
