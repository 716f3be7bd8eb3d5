// The least that a Node process can do and still be heard from.
process.stdout.write('ready\n');
