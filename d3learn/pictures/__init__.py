"""Pictures in questions, lessons and notices. docs/architecture.md says how to use them."""
