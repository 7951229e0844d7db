"""twomus.h and the headers of plugin/python/glue, in ctypes."""

from ctypes import (CFUNCTYPE, POINTER, Structure, c_bool, c_char, c_char_p, c_double, c_int,
                    c_int32, c_size_t, c_uint32, c_uint64, c_void_p, py_object)
from typing import Any

UNKNOWN, SAT, UNSAT = 0, 10, 20
NONE, FOUND = 10, 20
ERROR_MEMORY, ERROR_SOLVER = -2, -5
NEXT = -1
SHORTEST, DISTINCT = 1, 2
FAMILIES = {"Ia": 1, "Ib": 2, "IIa": 4, "IIb": 8, "III": 16, "IV": 32, "higher": 64, "empty": 128,
            "I": 3, "II": 12}

Terminate = CFUNCTYPE(c_int, c_void_p)


class List(Structure):
    _fields_ = [("items", POINTER(c_int32)), ("count", c_size_t)]


class Query(Structure):
    _fields_ = [("size", c_size_t), ("families", c_uint32), ("flags", c_uint32),
                ("units", c_int32 * 2), ("order", List), ("shard", c_uint32), ("shards", c_uint32)]


class Class(Structure):
    _fields_ = [("size", c_size_t), ("deficiency", c_uint32), ("family", c_uint32)]


class Counters(Structure):
    _fields_ = [("size", c_size_t), ("clauses", c_uint64), ("long_clauses", c_uint64),
                ("constraints", c_uint64), ("plain", c_uint64), ("answered", c_uint64),
                ("deferred", c_uint64), ("interrupted", c_uint64), ("listed", c_uint64),
                ("steps", c_uint64), ("general", c_uint64), ("solver_calls", c_uint64)]


class Watch(Structure):
    _fields_ = [("deadline", c_double), ("ask", Terminate), ("next_ask", c_double),
                ("raised", c_int), ("polls", c_uint64), ("last_poll", c_uint64)]


class Complaint(Structure):
    _fields_ = [("line", c_uint64), ("system_error", c_int), ("cause", c_char * 512)]


class Outline(Structure):
    _fields_ = [("solver", c_void_p), ("last_id", c_int32), ("has_own_ids", c_int32),
                ("variables", c_int32)]


class Text(Structure):
    _fields_ = [("bytes", POINTER(c_char)), ("count", c_size_t)]


Signatures = dict[str, list[Any]]  # the result, then the arguments

_LIST = POINTER(List)
TWOMUS_1: Signatures = {
    "signature": [c_char_p],
    "init": [c_void_p],
    "release": [None, c_void_p],
    "error": [c_char_p, c_void_p],
    "set_terminate": [c_int, c_void_p, POINTER(Watch), c_void_p],
    "interrupted": [c_int, c_void_p],
    "get_counters": [c_int, c_void_p, POINTER(Counters)],
    "add": [c_int32, c_void_p, c_int32, POINTER(c_int32), c_size_t],
    "add_cnf": [c_int, c_void_p, POINTER(c_int32), c_size_t],
    "get_clause": [c_int32, c_void_p, c_int32, _LIST],
    "check": [c_int, c_void_p, _LIST, _LIST],
    "shrink": [c_int, c_void_p, _LIST, _LIST, _LIST],
    "grow": [c_int, c_void_p, _LIST, _LIST],
    "classify": [c_int, c_void_p, _LIST, POINTER(Class)],
    "value": [c_int, c_void_p, c_int32],
    "search": [c_int, c_void_p, _LIST, POINTER(Query), _LIST],
    "iterator_open": [c_int, c_void_p, _LIST, POINTER(Query), POINTER(c_void_p)],
    "iterator_next": [c_int, c_void_p, _LIST],
    "iterator_close": [None, c_void_p],
}
TWOMUS_2: Signatures = {
    "attach": [c_int, c_void_p, c_void_p],
    "repair": [c_int, c_void_p, _LIST, POINTER(Query), _LIST],
    "repairs_open": [c_int, c_void_p, _LIST, POINTER(Query), POINTER(c_void_p)],
    "get_bounds": [c_int, c_void_p, POINTER(c_uint64), POINTER(c_uint64)],
    "backbone": [c_int, c_void_p, _LIST, _LIST],
    "solver": [c_void_p],  # in the package's own library alone
}
TWOMUS_3: Signatures = {
    "shrink_in_order": [c_int, c_void_p, _LIST, _LIST],
    "get_progress": [c_int, c_void_p, _LIST, _LIST],
    "repair_in_order": [c_int, c_void_p, _LIST, _LIST],
    "count": [c_int, c_void_p, _LIST, POINTER(Query), POINTER(c_char_p)],
    "count_repairs": [c_int, c_void_p, _LIST, POINTER(Query), POINTER(c_char_p)],
}
GLUE: Signatures = {
    "batch_open": [c_void_p, c_void_p, c_void_p, POINTER(c_int32), c_int32],
    "batch_fetch": [c_int, c_void_p, POINTER(Watch)],
    "problem_new": [c_void_p, c_char_p],
    "problem_copy": [c_void_p, c_void_p],
    "problem_read": [c_void_p, c_char_p, c_char_p, c_bool, POINTER(Watch), POINTER(Complaint)],
    "problem_free": [None, c_void_p],
    "problem_outline": [None, c_void_p, POINTER(Outline)],
    "problem_warning": [c_bool, c_void_p, c_size_t, POINTER(Complaint)],
    "problem_add": [c_int, c_void_p, _LIST, _LIST],
    "problem_weigh": [c_int, c_void_p, POINTER(c_uint64), c_int32],
    "problem_name": [c_int, c_void_p, _LIST, c_char_p],
    "problem_assume": [c_int32, c_void_p, c_int32],
    "problem_error": [c_char_p, c_void_p, c_int],
    "problem_ids": [None, c_void_p, POINTER(c_int32), c_size_t],
    "problem_weight": [c_uint64, c_void_p, c_int32],
    "problem_literal": [c_int32, c_void_p, c_char_p, POINTER(Complaint), POINTER(Complaint)],
    "problem_choices": [c_int, c_void_p, c_char_p, POINTER(Watch), POINTER(Complaint),
                        POINTER(Text)],
    "problem_model": [c_int, c_void_p, _LIST, POINTER(Text)],
    "problem_pack": [c_int, c_void_p, POINTER(Text)],
    "problem_unpack": [c_int, c_void_p, c_char_p, c_size_t],
    "problem_words": [c_int, c_void_p, c_int32, POINTER(Text)],
    "explain_conflict": [c_int, c_void_p, POINTER(Watch), c_bool, c_bool, c_bool, POINTER(Text)],
    "explain_backbone": [c_int, c_void_p, POINTER(Watch), c_bool, POINTER(Text)],
    "summarise": [c_int, c_void_p, POINTER(Watch), c_bool, c_bool, POINTER(Text)],
    "text_release": [None, POINTER(Text)],
}
GLUE_UNDER_LOCK: Signatures = {  # these use Python's objects
    "batch_deliver": [None, c_void_p, py_object],
    "batch_close": [None, c_void_p],
}
