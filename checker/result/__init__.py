"""What a check gives. Renderers see only this."""

from checker.result.report import (
    Assumption,
    CaseResult,
    Change,
    InputFile,
    Progress,
    RecordedOverride,
    Report,
    Resubmittal,
    Result,
    Trace,
    TraceStep,
)
from checker.result.status import DECIDED, Status
from checker.result.value import Value

__all__ = [
    "DECIDED",
    "Assumption",
    "CaseResult",
    "Change",
    "InputFile",
    "Progress",
    "RecordedOverride",
    "Report",
    "Resubmittal",
    "Result",
    "Status",
    "Trace",
    "TraceStep",
    "Value",
]
