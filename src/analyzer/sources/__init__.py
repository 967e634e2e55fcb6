"""Where traffic comes from: files and their metadata, transcripts and live feeds."""
