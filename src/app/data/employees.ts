import { isoDate, Random } from './random';

export interface Employee {
  id: number;
  managerId: number | null;
  name: string;
  title: string;
  department: string;
  office: string;
  /** US dollars a year. */
  salary: number;
  vacationDays: number;
  /** An ISO date. */
  hired: string;
  remote: boolean;
  email: string;
  profile: string;
}

const ROLES = {
  Engineering: 'Engineer',
  Design: 'Designer',
  Sales: 'Account Executive',
  Finance: 'Analyst',
  Support: 'Support Agent',
};
export const DEPARTMENTS = ['Executive', ...Object.keys(ROLES)];
export const OFFICES = ['Berlin', 'Lagos', 'Lisbon', 'Singapore', 'Toronto'];

// The lengths share no factor, so stepping through both gives each pair once.
const GIVEN_NAMES =
  'Amara Jonas Mei Rafael Ingrid Tariq Sofia Kenji Leila Owen Priya Mateo Hanna Idris Chloe Viktor Noor Elias Zoë'.split(
    ' ',
  );
const SURNAMES =
  'Okafor Lindqvist Tanaka Moreira Novak Haddad Fischer Park Rossi Bennett Iyer Álvarez Kowalski Mensah Dubois Petrov Quinn'.split(
    ' ',
  );

/** About a hundred made-up people on four levels: fresh flat rows, linked by `managerId`. */
export function generateEmployees(): Employee[] {
  const random = new Random(7);
  const rows: Employee[] = [];
  const hire = (managerId: number | null, title: string, department: string, pay: number): number => {
    const id = rows.length + 1;
    const name = `${GIVEN_NAMES[rows.length % GIVEN_NAMES.length]} ${SURNAMES[rows.length % SURNAMES.length]}`;
    const handle = name
      .normalize('NFD')
      .toLowerCase()
      .replace(' ', '.')
      .replace(/[^a-z.]/g, '');
    rows.push({
      id,
      managerId,
      name,
      title,
      department,
      office: random.pick(OFFICES),
      salary: pay + random.between(0, 40) * 500,
      vacationDays: random.between(20, 32),
      hired: isoDate(2015, random.between(0, 3650)),
      remote: random.between(0, 2) === 0,
      email: `${handle}@example.com`,
      profile: `https://example.com/people/${handle}`,
    });
    return id;
  };

  const chief = hire(null, 'Chief Executive', 'Executive', 240_000);
  for (const [department, role] of Object.entries(ROLES)) {
    const head = hire(chief, `VP of ${department}`, department, 170_000);
    for (let teams = random.between(3, 4); teams > 0; teams--) {
      const lead = hire(head, `${department} Lead`, department, 120_000);
      for (let people = random.between(3, 6); people > 0; people--) {
        const isSenior = random.between(0, 2) === 0;
        hire(lead, isSenior ? `Senior ${role}` : role, department, isSenior ? 92_000 : 64_000);
      }
    }
  }
  return rows;
}
