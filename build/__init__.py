"""The last stage: runs the others and writes the database, the exports and the site."""

import sys
from types import ModuleType
from typing import Any


class _CallableStage(ModuleType):
    """`bearingbook.build` names both this stage and the job, so the package can be called."""

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        from bearingbook.build.job import build

        return build(*args, **kwargs)


sys.modules[__name__].__class__ = _CallableStage
