from games.duel.picture.chips import Chip, flow
from games.duel.picture.legend import Legend
from tests.games.duel.scenes import ANN, scene


def texts(lines):
    return [chip.text for line in lines for chip in line]


def test_covered_cards_are_named_in_reading_order_and_face_down_ones_are_not():
    match = scene(rows=[["Altar", "Theater"], ["Quarry"], ["Stable", "Garrison"], ["Baths"]])
    match.state.structure.face_down = [2]
    covered = Legend.within(match.view(ANN), room=400).covered
    assert texts(covered) == ["Covered, from top:", "Altar", "Theater", "Stable", "Garrison"]


def test_chips_that_find_no_room_are_counted():
    chips = [Chip("Architecture")] * 7
    assert texts(flow(chips, 2 * chips[0].pitch, most_lines=2)) == ["Architecture"] * 3 + ["and 4 more"]
