"""The forms and reports that the directional tools share."""
