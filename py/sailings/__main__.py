"""`python -m sailings` is the `sailings` command."""

from sailings.command.main import main

raise SystemExit(main())
