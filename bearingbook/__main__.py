"""`python -m bearingbook` runs the command line."""

from bearingbook.cli.main import run

if __name__ == "__main__":
    run()
