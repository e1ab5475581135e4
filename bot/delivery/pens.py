"""Only one writer at a time for each message, in whichever process."""

from contextlib import AbstractAsyncContextManager

from persistence import Locks, Table


class Pens:
    """Click handlers and the worker both rewrite messages. Each holds a message's pen from reading the
    game until it has noted what it wrote, so that an older picture never lands on a newer one."""

    def __init__(self, locks: Locks) -> None:
        self._locks = locks

    def __call__(self, table_id: str, seat: int | None = None) -> AbstractAsyncContextManager[None]:
        """The pen for a seat's panel, or with no seat for the board."""
        return self._locks.holding(_name(table_id, seat))

    async def outwait_panels(self, table: Table) -> None:
        """Whatever is written to a player after this comes from the table as it is now, or later."""
        for seat in range(len(table.players)):
            async with self(table.id, seat):
                pass

    async def is_held(self, table_id: str, seat: int) -> bool:
        return await self._locks.is_held(_name(table_id, seat))


def _name(table_id: str, seat: int | None) -> str:
    return f"{table_id} pen {seat}"
