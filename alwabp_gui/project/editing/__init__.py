"""Edits of a centre. Each gives a new Centre that shares the rest; a refusal is an InputError."""
