import pytest

from tests.support import design


@pytest.fixture
def board(tmp_path, saved):
    """Writes a table and a design whose section names it, and returns the design's path."""

    def board(table, name="list.csv", key="devices", section=None, top=None, **options):
        (tmp_path / name).write_bytes(table.encode() if isinstance(table, str) else table)
        reference = {"file": name, **options} if options else name
        return saved(design({"power_loss": None, key: reference, **(section or {})}, **(top or {})))

    return board
