"""The middle of the table: the event, the Wars, and whatever is for sale."""

from collections.abc import Sequence

from games.core.wording import counted
from games.drawing import BOLD, SMALL, SMALL_BOLD, TITLE, Box, Canvas, Face, Font, icons
from games.drawing.palette import BLOOD, FADED, GOLD, INK, IVORY, LAUREL, PALE_GOLD, PORPHYRY, STONE, VEIN
from games.senators.cards import EFFECTS, GOODS, RESOURCE_DECKS, RESOURCES, Card, Deck
from games.senators.picture.chips import HEIGHT, card_chip
from games.senators.picture.icons import EVENT_ICONS, GOOD_ICONS
from games.senators.state import LAST_WAR, Lot, Offer
from games.senators.view import View

EVENT_HEIGHT = 86


def draw_event(canvas: Canvas, band: Box, view: View) -> None:
    box = Box(band.left, band.top, 528, band.height)
    canvas.panel(box)
    icon, colour = EVENT_ICONS[type(EFFECTS[view.event])] if view.event else (icons.cards, FADED)
    canvas.icon(box.left + 54, box.y, icon, 60, colour)
    canvas.text(box.left + 106, box.y - 18, view.event or "No event yet", BOLD)
    canvas.text(box.left + 106, box.y + 19, f"Events to come: {len(view.events_left)}", SMALL, FADED)

    box = Box(box.right + 12, band.top, band.right - box.right - 12, band.height)
    canvas.panel(box)
    canvas.text(box.left + 54, box.y - 18, "Wars", BOLD, align="centre")
    canvas.text(box.left + 54, box.y + 19, f"{view.wars} of {LAST_WAR}", SMALL, FADED, "centre")
    for number, slot in enumerate(Box(box.left + 108, box.y - 32, 268, 64).columns(LAST_WAR, 6), 1):
        fought = number <= view.wars
        canvas.panel(slot, BLOOD if fought else IVORY, BLOOD if fought else STONE)
        icon = icons.laurel if number == LAST_WAR else icons.swords
        canvas.icon(slot.x, slot.y, icon, 44, IVORY if fought else STONE)


def market_height(view: View) -> int:
    if view.lots:
        return 162
    return 150 if view.draft or view.caesar is not None else 84


def draw_market(canvas: Canvas, band: Box, view: View, names: Sequence[str]) -> None:
    if view.caesar is not None:
        _draw_caesar(canvas, band, names[view.caesar])
    elif view.lots:
        width = band.width * len(view.lots) // len(Deck)
        row = Box(band.x - width // 2, band.top, width, band.height)
        for box, lot in zip(row.columns(len(view.lots)), view.lots, strict=True):
            _draw_lot(canvas, box, lot)
    elif view.draft:
        for box, card in zip(band.columns(len(view.draft)), view.draft, strict=True):
            _draw_support(canvas, box, card)
    elif view.offer:
        _draw_offer(canvas, band, view.offer)
    else:
        for box, (deck, size) in zip(band.columns(len(Deck)), view.deck_sizes.items(), strict=True):
            _draw_deck(canvas, box, deck, size)


def _draw_caesar(canvas: Canvas, box: Box, name: str) -> None:
    canvas.panel(box, PORPHYRY, GOLD, 5)
    for x in (box.left + 90, box.right - 90):
        canvas.icon(x, box.y, icons.laurel, 112, GOLD)
    canvas.text(box.x, box.y - 26, "Hail Caesar", TITLE, PALE_GOLD, "centre")
    canvas.text(box.x, box.y + 30, name, BOLD, IVORY, "centre", width=box.width - 320)


def _draw_lot(canvas: Canvas, box: Box, lot: Lot) -> None:
    resource = RESOURCES.get(lot.card)
    icon, colour = GOOD_ICONS[GOODS[lot.card]] if lot.card in GOODS else (icons.temple, PORPHYRY)
    canvas.panel(box, IVORY if resource else PALE_GOLD, colour, 4)
    canvas.icon(box.x - (30 if resource else 0), box.top + 40, icon, 58, colour)
    if resource:
        canvas.text(box.x + 34, box.top + 40, str(resource.value), Font(Face.BOLD, 62), INK, "centre")
    title = resource.good if resource else lot.card.split()[-1]
    canvas.text(box.x, box.top + 88, title, SMALL_BOLD, align="centre")
    canvas.fill(Box(box.left + 16, box.top + 108, box.width - 32, 2), STONE)
    y = box.bottom - 28
    if lot.bidder is None:
        canvas.text(box.x, y, "No bid", SMALL, FADED, "centre")
    else:
        canvas.marker(box.left + 44, y, lot.bidder, 38)
        canvas.text(box.left + 76, y, f"bids {lot.bid}", BOLD)


def _draw_support(canvas: Canvas, box: Box, card: Card) -> None:
    canvas.panel(box, LAUREL, GOLD, 4)
    canvas.icon(box.x, box.top + 40, icons.star, 46, PALE_GOLD)
    canvas.paragraph(Box(box.left + 6, box.top + 72, box.width - 12, 70), card, SMALL_BOLD, IVORY, "centre")


def _draw_offer(canvas: Canvas, box: Box, offer: Offer) -> None:
    canvas.panel(box, edge=BLOOD, edge_width=4)
    canvas.marker(box.left + 54, box.y, offer.buyer, 52)
    x = box.left + 94
    x += canvas.text(x, box.y, "offers", BOLD) + 40
    canvas.marker(x, box.y, offer.owner, 52)
    x += 40
    x += canvas.text(x, box.y, f"{counted(offer.price, 'Talent')} for", BOLD) + 16
    card_chip(offer.card).draw(canvas, x, box.y - HEIGHT // 2)


def _draw_deck(canvas: Canvas, box: Box, deck: Deck, size: int) -> None:
    fill, ink = (PORPHYRY, PALE_GOLD) if size else (VEIN, FADED)
    canvas.panel(box, fill, GOLD if size else STONE, 3)
    values = [RESOURCES[card].value for card in RESOURCE_DECKS.get(deck, ())]
    holds = f"Value {min(values)}–{max(values)}" if values else "Offices"
    canvas.text(box.left + 42, box.y, deck, TITLE, ink, "centre")
    canvas.text(box.left + 80, box.y - 17, holds, SMALL, ink)
    canvas.text(box.left + 80, box.y + 17, f"{size} left", SMALL_BOLD, ink)
