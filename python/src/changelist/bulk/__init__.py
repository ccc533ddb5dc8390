"""What is done to many rows at once: actions and exports."""
