"""The printed figures of every card and Wonder. Resources go by their initials."""

from games.duel.cards import COMPONENTS, RESOURCES_OF, Kind, names_of
from games.duel.cards import effects as fx

# Name, back, colour, coin cost, resource cost, chain, points, and what it makes, buys cheaply or shows.
CARDS = """
Clay Pit                  | I      | brown  | 1 | -     | -                  | 0 | C
Clay Pool                 | I      | brown  | 0 | -     | -                  | 0 | C
Logging Camp              | I      | brown  | 1 | -     | -                  | 0 | W
Lumber Yard               | I      | brown  | 0 | -     | -                  | 0 | W
Quarry                    | I      | brown  | 0 | -     | -                  | 0 | S
Stone Pit                 | I      | brown  | 1 | -     | -                  | 0 | S
Glassworks                | I      | grey   | 1 | -     | -                  | 0 | G
Press                     | I      | grey   | 1 | -     | -                  | 0 | P
Garrison                  | I      | red    | 0 | C     | -                  | 0 | 1 shield
Guard Tower               | I      | red    | 0 | -     | -                  | 0 | 1 shield
Palisade                  | I      | red    | 2 | -     | -                  | 0 | 1 shield
Stable                    | I      | red    | 0 | W     | -                  | 0 | 1 shield
Apothecary                | I      | green  | 0 | G     | -                  | 1 | wheel
Pharmacist                | I      | green  | 2 | -     | -                  | 0 | mortar
Scriptorium               | I      | green  | 2 | -     | -                  | 0 | quill
Workshop                  | I      | green  | 0 | P     | -                  | 1 | plumb line
Altar                     | I      | blue   | 0 | -     | -                  | 3 | -
Baths                     | I      | blue   | 0 | S     | -                  | 3 | -
Theater                   | I      | blue   | 0 | -     | -                  | 3 | -
Clay Reserve              | I      | yellow | 3 | -     | -                  | 0 | buys C
Stone Reserve             | I      | yellow | 3 | -     | -                  | 0 | buys S
Tavern                    | I      | yellow | 0 | -     | -                  | 0 | -
Wood Reserve              | I      | yellow | 3 | -     | -                  | 0 | buys W
Brickyard                 | II     | brown  | 2 | -     | -                  | 0 | CC
Sawmill                   | II     | brown  | 2 | -     | -                  | 0 | WW
Shelf Quarry              | II     | brown  | 2 | -     | -                  | 0 | SS
Drying Room               | II     | grey   | 0 | -     | -                  | 0 | P
Glassblower               | II     | grey   | 0 | -     | -                  | 0 | G
Archery Range             | II     | red    | 0 | WSP   | -                  | 0 | 2 shields
Barracks                  | II     | red    | 3 | -     | Garrison           | 0 | 1 shield
Horse Breeders            | II     | red    | 0 | WC    | Stable             | 0 | 1 shield
Parade Ground             | II     | red    | 0 | CCG   | -                  | 0 | 2 shields
Walls                     | II     | red    | 0 | SS    | -                  | 0 | 2 shields
Dispensary                | II     | green  | 0 | CCS   | Pharmacist         | 2 | mortar
Laboratory                | II     | green  | 0 | WGG   | -                  | 1 | plumb line
Library                   | II     | green  | 0 | WSG   | Scriptorium        | 2 | quill
School                    | II     | green  | 0 | WPP   | -                  | 1 | wheel
Aqueduct                  | II     | blue   | 0 | SSS   | Baths              | 5 | -
Courthouse                | II     | blue   | 0 | WWG   | -                  | 5 | -
Rostrum                   | II     | blue   | 0 | WS    | -                  | 4 | -
Statue                    | II     | blue   | 0 | CC    | Theater            | 4 | -
Temple                    | II     | blue   | 0 | WP    | Altar              | 4 | -
Brewery                   | II     | yellow | 0 | -     | -                  | 0 | -
Caravansery               | II     | yellow | 2 | GP    | -                  | 0 | W/C/S
Customs House             | II     | yellow | 4 | -     | -                  | 0 | buys GP
Forum                     | II     | yellow | 3 | C     | -                  | 0 | G/P
Arsenal                   | III    | red    | 0 | WWCCC | -                  | 0 | 3 shields
Circus                    | III    | red    | 0 | CCSS  | Parade Ground      | 0 | 2 shields
Fortifications            | III    | red    | 0 | CSSP  | Palisade           | 0 | 2 shields
Pretorium                 | III    | red    | 8 | -     | -                  | 0 | 3 shields
Siege Workshop            | III    | red    | 0 | WWWG  | Archery Range      | 0 | 2 shields
Academy                   | III    | green  | 0 | WSGG  | -                  | 3 | sundial
Observatory               | III    | green  | 0 | SPP   | Laboratory         | 2 | globe
Study                     | III    | green  | 0 | WWGP  | -                  | 3 | sundial
University                | III    | green  | 0 | CGP   | School             | 2 | globe
Gardens                   | III    | blue   | 0 | WWCC  | Statue             | 6 | -
Obelisk                   | III    | blue   | 0 | SSG   | -                  | 5 | -
Palace                    | III    | blue   | 0 | WCSGG | -                  | 7 | -
Pantheon                  | III    | blue   | 0 | WCPP  | Temple             | 6 | -
Senate                    | III    | blue   | 0 | CCSP  | Rostrum            | 5 | -
Town Hall                 | III    | blue   | 0 | WWSSS | -                  | 7 | -
Arena                     | III    | yellow | 0 | WCS   | Brewery            | 3 | -
Armory                    | III    | yellow | 0 | SSG   | -                  | 3 | -
Chamber of Commerce       | III    | yellow | 0 | PP    | -                  | 3 | -
Lighthouse                | III    | yellow | 0 | CCG   | Tavern             | 3 | -
Port                      | III    | yellow | 0 | WGP   | -                  | 3 | -
Builders Guild            | guild  | purple | 0 | WCSSG | -                  | 0 | -
Magistrates Guild         | guild  | purple | 0 | WWCP  | -                  | 0 | -
Merchants Guild           | guild  | purple | 0 | WCGP  | -                  | 0 | -
Moneylenders Guild        | guild  | purple | 0 | WWSS  | -                  | 0 | -
Scientists Guild          | guild  | purple | 0 | WWCC  | -                  | 0 | -
Shipowners Guild          | guild  | purple | 0 | CSGP  | -                  | 0 | -
Tacticians Guild          | guild  | purple | 0 | CSSP  | -                  | 0 | -
Mesopotamian Grand Temple | temple | purple | 0 | WWWGP | Mesopotamian token | 0 | -
Phoenician Grand Temple   | temple | purple | 0 | WSGPP | Phoenician token   | 0 | -
Greek Grand Temple        | temple | purple | 0 | SSSGP | Greek token        | 0 | -
Egyptian Grand Temple     | temple | purple | 0 | CCCGP | Egyptian token     | 0 | -
Roman Grand Temple        | temple | purple | 0 | CSGGP | Roman token        | 0 | -
"""

WONDERS = {
    "The Appian Way": ("CCSSP", 3),
    "Circus Maximus": ("WSSG", 3),
    "The Colossus": ("CCCG", 3),
    "The Great Library": ("WWWGP", 4),
    "The Great Lighthouse": ("WSPP", 4),
    "The Hanging Gardens": ("WWGP", 3),
    "The Mausoleum": ("CCGGP", 2),
    "Piraeus": ("WWCS", 2),
    "The Pyramids": ("SSSP", 9),
    "The Sphinx": ("CSGG", 6),
    "The Statue of Zeus": ("WCSPP", 3),
    "The Temple of Artemis": ("WSGP", 0),
    "Curia Julia": ("WCSGP", 0),
    "Knossos": ("WCSGG", 3),
    "The Sanctuary": ("SSGP", 0),
    "The Divine Theater": ("WWGPP", 2),
}


def initials(resources):
    return "".join(resource[0].upper() for resource in resources)


def sign_of(card):
    match card.effects:
        case [fx.Produce(resource=resource, count=count)]:
            return initials([resource] * count)
        case [fx.ProduceOneOf(group=group)]:
            return "/".join(initials(RESOURCES_OF[group]))
        case [fx.Reserve(resources=resources)]:
            return f"buys {initials(resources)}"
        case [fx.Shields(count=count)]:
            return f"{count} shield{'s' * (count > 1)}"
    return card.symbol


def row_of(card):
    figures = card.back, card.kind, str(card.coins), initials(card.cost), card.chain, str(card.points)
    return [cell or "-" for cell in (*figures, sign_of(card))]


def test_every_card_is_as_printed():
    rows = [[cell.strip() for cell in line.split("|")] for line in CARDS.strip().splitlines()]
    cards = [card for card in COMPONENTS.values() if card.back and card.kind is not Kind.SENATOR]
    assert {card.name: row_of(card) for card in cards} == {name: rest for name, *rest in rows}


def test_every_wonder_costs_and_scores_as_printed():
    wonders = [COMPONENTS[name] for name in names_of(Kind.WONDER)]
    assert {each.name: (initials(each.cost), each.points) for each in wonders} == WONDERS
