"""The rack, hob or disc that cuts a given gear."""
