"""From a station's checked files to a `CompiledStation`, stage by stage."""
