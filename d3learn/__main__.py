from d3learn.commands import main

main()
