"""What a message or a form shows at one moment."""

from functools import cached_property

from tests.wire.standin.errors import Error, require

BUTTON, MENU, TEXT_INPUT, TEXT, GALLERY, LABEL = 2, 3, 4, 10, 12, 18


def _walk(components):
    for part in components:
        yield part
        yield from _walk(part.get("components", ()))
        yield from _walk(part[key] for key in ("component", "accessory") if key in part)


class Face:
    def __init__(self, components=(), content=""):
        self.components, self.content = list(components), content
        self._parts = list(_walk(self.components))

    def __repr__(self):
        return f"<{self.text!r} {self.labels}>"

    def parts(self, *kinds):
        return [part for part in self._parts if part["type"] in kinds]

    @cached_property
    def text(self):
        return "\n".join(filter(None, [self.content, *(part["content"] for part in self.parts(TEXT))]))

    @cached_property
    def controls(self):
        return [part for part in self.parts(BUTTON, MENU) if "custom_id" in part and not part.get("disabled")]

    @property
    def labels(self):
        return [part.get("label") for part in self.parts(BUTTON)]

    def button(self, label):
        (found,) = [part for part in self.controls if part.get("label") == label]
        return found

    def check_limits(self):
        ids = [part["custom_id"] for part in self._parts if "custom_id" in part]
        limits = {
            "40 components": len(self._parts) <= 40,
            "4000 characters": sum(len(part["content"]) for part in self.parts(TEXT)) <= 4000,
            "2000 characters of content": len(self.content) <= 2000,
            "unique ids": len(ids) == len(set(ids)),
            "ids of 100 characters": all(0 < len(each) <= 100 for each in ids),
            "labels of 80 characters": all(len(label or "") <= 80 for label in self.labels),
            "25 options": all(0 < len(menu["options"]) <= 25 for menu in self.parts(MENU)),
            "no empty answer to a required menu": all(
                menu.get("min_values", 1) or menu.get("required") is False for menu in self.parts(MENU)
            ),
        }
        for limit, holds in limits.items():
            require(holds, Error.INVALID_FORM_BODY, limit)

    def link_pictures(self, attachments):
        """Discord swaps each `attachment://` for the address of the upload."""
        addresses = {f"attachment://{each['filename']}": each["url"] for each in attachments}
        for media in (item["media"] for gallery in self.parts(GALLERY) for item in gallery["items"]):
            if media["url"].startswith("attachment://"):
                require(media["url"] in addresses, Error.INVALID_FORM_BODY, f"no upload for {media['url']}")
                media["url"] = addresses[media["url"]]
