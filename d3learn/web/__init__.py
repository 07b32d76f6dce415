"""The application: factory, permissions, page frame and errors."""
