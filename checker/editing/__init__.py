"""Changes a project's YAML file in place. Every byte that an edit does not concern stays as it was."""

from checker.editing.project_editor import ProjectEditor
from checker.editing.yaml_editor import YamlEditor

__all__ = ["ProjectEditor", "YamlEditor"]
