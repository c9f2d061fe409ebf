from alwabp_gui.project.file.lock import Lease

__all__ = ["Lease"]
