"""TLS that trusts the system's authorities, which asyncpg's own parameters cannot ask for."""

import ssl
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from persistence.errors import StorageError


def trusting_the_system(parameters: Mapping[str, str]) -> ssl.SSLContext:
    """Given a context, asyncpg passes over the URL's other TLS parameters. So they are applied here."""
    context = ssl.create_default_context()
    if certificate := parameters.get("sslcert"):
        with _reading("sslcert, sslkey or sslpassword"):
            # With no function for the password, OpenSSL would ask for one on the terminal.
            context.load_cert_chain(
                certificate, parameters.get("sslkey") or None, lambda: parameters.get("sslpassword", "")
            )
    if revoked := parameters.get("sslcrl"):
        with _reading("sslcrl"):
            context.load_verify_locations(revoked)
        context.verify_flags |= ssl.VERIFY_CRL_CHECK_CHAIN
    if oldest := parameters.get("ssl_min_protocol_version"):
        context.minimum_version = _version(oldest)
    if newest := parameters.get("ssl_max_protocol_version"):
        context.maximum_version = _version(newest)
    return context


@contextmanager
def _reading(names: str) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise StorageError(f"In the database's URL, {names} cannot be used: {error}") from None


def _version(name: str) -> ssl.TLSVersion:
    try:
        return ssl.TLSVersion[name.replace(".", "_")]
    except KeyError:
        raise StorageError("In the database's URL, write a TLS version like TLSv1.3.") from None
