from sqlalchemy import Column, ForeignKey, Integer, MetaData, Table
from sqlmodel import SQLModel

from d3learn.installation import import_models
from d3learn.privacy.holdings import HOLDINGS, LEFT_OUT

import_models()


def personal_columns(metadata):
    """Those that refer to a person, or to a row about one."""
    return {
        f"{table.name}.{column.name}"
        for table in metadata.tables.values()
        for column in table.c
        if column.name.endswith("person_id")
        or any(key.target_fullname.partition(".")[0] in HOLDINGS for key in column.foreign_keys)
    }


ACCOUNTED = {f"{one.name}.{one.through}" for one in HOLDINGS.values()} | LEFT_OUT.keys()


def test_every_reference_to_a_person_is_exported_or_knowingly_left_out():
    assert personal_columns(SQLModel.metadata) == ACCOUNTED - {"person.id"}


def test_a_new_table_about_people_would_be_noticed():
    metadata = MetaData()
    Table("medical", metadata, Column("patient", ForeignKey("person.id")))
    Table("remark", metadata, Column("card_id", ForeignKey("card.id")))
    Table("unlinked", metadata, Column("person_id", Integer), Column("line_id", Integer))
    expected = {"medical.patient", "remark.card_id", "unlinked.person_id"}
    assert personal_columns(metadata) - ACCOUNTED == expected


def test_withheld_and_blanked_columns_exist():
    for holding in HOLDINGS.values():
        assert {*holding.withheld, *holding.blanked} <= set(holding.table.c.keys())
