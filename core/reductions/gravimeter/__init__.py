"""From a relative gravimeter's readings to gravity at each station."""
