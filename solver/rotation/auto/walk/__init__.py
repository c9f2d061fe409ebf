"""A walk among rotations of a serial line, which plans a period or a few anew at each step."""
