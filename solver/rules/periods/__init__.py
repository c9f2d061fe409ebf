"""The rules that span the periods of a rotation."""
