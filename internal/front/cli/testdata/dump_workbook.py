"""Print a workbook's cells as JSON, as read by openpyxl: {sheet: [[cell]]}.

A date becomes {"at": ISO text} and a duration {"seconds": number}. A formula
is an error, because Flowshop writes none.
"""
import datetime
import json
import sys

import openpyxl


def plain(cell):
    value = cell.value
    if cell.data_type == "f":
        sys.exit(f"{cell.parent.title}!{cell.coordinate} is a formula")
    if isinstance(value, datetime.datetime):
        rounded = value + datetime.timedelta(milliseconds=500)
        return {"at": rounded.isoformat(timespec="seconds")}
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(datetime.date.min, value) - datetime.datetime.min
    if isinstance(value, datetime.timedelta):
        return {"seconds": round(value.total_seconds(), 3)}
    return value


book = openpyxl.load_workbook(sys.argv[1])
json.dump({s.title: [[plain(c) for c in row] for row in s.iter_rows()] for s in book}, sys.stdout)
