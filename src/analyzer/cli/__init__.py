"""The command line. Commands are thin, and import the heavy libraries only when run."""
