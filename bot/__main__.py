"""The program's entry, for both `senatus` and `python -m bot`."""

import signal


def main() -> None:
    # Ctrl-C ends the process on the spot, except while a command that has to clean up listens for it.
    # A KeyboardInterrupt that lands in an import comes out as a traceback, often of some other error.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    from bot.cli import app

    app(prog_name="senatus")


if __name__ == "__main__":
    main()
