"""One Processing tool a file. The provider finds every `Tool` here that has a `tool_id`."""
