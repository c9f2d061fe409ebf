"""The weekly part of a project.

Workers and tasks go by id. The ids of leavers and deleted tasks may linger and mean nothing.
"""
