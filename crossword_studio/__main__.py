import sys

from crossword_studio.cli import main

sys.exit(main())
