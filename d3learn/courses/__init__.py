"""An organisation's own lessons, and a line's PND3 as a course."""
