"""Each tool's job as one call on plain data. `fieldsift.core` lists these calls, and is where to import them from."""
