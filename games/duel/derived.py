"""Fields of the state that are worked out from others, and kept at hand only for speed."""

from typing import Annotated, Any, TypeAlias, TypeVar

from pydantic import Field, GetPydanticSchema

T = TypeVar("T")

Derived: TypeAlias = Annotated[T, GetPydanticSchema(lambda _, handler: handler(Any)), Field(exclude=True)]
"""Never saved: `__post_init__` works it out again."""
