"""Fills every column of every table, whatever today's schema is."""

from sqlalchemy import JSON, BigInteger, Boolean, Double, Enum, Integer, MetaData, insert, select

from persistence import schema


def _value(column, number):
    if column.nullable and number % 2:
        return None
    if isinstance(column.type, Enum):
        return column.type.enums[number % len(column.type.enums)]
    by_type = {
        JSON: {"b": [number, "é"], "a": None},
        Boolean: bool(number % 3),
        BigInteger: 2**62 + number,
        Integer: number,
        Double: number + 1_700_000_000.123456,
    }
    text = f"{'zZ'[number % 2]}oë 🏛️ '{number}\r\n"
    return next((value for kind, value in by_type.items() if isinstance(column.type, kind)), text)


async def fill(database, numbers=range(5)):
    async with database.writing() as connection:
        for table in schema.metadata.sorted_tables:
            rows = [{column.name: _value(column, number) for column in table.c} for number in numbers]
            await connection.execute(insert(table), rows)


async def contents(database):
    layout = MetaData()
    async with database.reading() as connection:
        await connection.run_sync(layout.reflect)
        return {
            name: sorted([row._asdict() for row in await connection.execute(select(table))], key=repr)
            for name, table in layout.tables.items()
        }
