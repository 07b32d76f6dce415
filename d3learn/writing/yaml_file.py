"""YAML for people to edit."""

import yaml

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def write_yaml(data: object) -> str:
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=100)
