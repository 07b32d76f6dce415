"""Search over the lessons. It draws on the rulebook and the questions, and is as pure."""
