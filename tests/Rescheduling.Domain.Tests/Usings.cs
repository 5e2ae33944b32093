global using Rescheduling.Contracts;
global using Rescheduling.TestFirms;
global using static Rescheduling.TestFirms.Dates;
