export interface Task {
  id: number;
  parentId: number | null;
  name: string;
  team?: string;
  start?: string;
  hours?: number;
  cost?: number;
  done?: boolean;
}

export const TEAMS = ['Research', 'Design', 'Build', 'Content', 'Operations'];

const HOURLY_RATE = 95;
const PHASES: Record<string, [name: string, team: string, hours: number][]> = {
  Discovery: [
    ['Interview customers', 'Research', 32],
    ['Audit the current site', 'Content', 16],
    ['Agree on the scope', 'Operations', 8],
  ],
  Design: [
    ['Map the navigation', 'Design', 24],
    ['Draw the key pages', 'Design', 56],
    ['Test the prototype', 'Research', 20],
  ],
  Build: [
    ['Set up hosting', 'Operations', 12],
    ['Build the catalogue', 'Build', 80],
    ['Build the checkout', 'Build', 96],
    ['Move the content', 'Content', 40],
  ],
  Launch: [
    ['Check accessibility', 'Design', 16],
    ['Train the editors', 'Content', 10],
    ['Switch the domain', 'Operations', 4],
  ],
};

/** A made-up plan for a web shop, with a task starting each week. */
export function planTasks(): Task[] {
  const tasks: Task[] = [];
  let week = 0;
  for (const [phase, steps] of Object.entries(PHASES)) {
    const parentId = tasks.push({ id: tasks.length + 1, parentId: null, name: phase });
    for (const [name, team, hours] of steps) {
      const start = new Date(Date.UTC(2027, 0, 11 + 7 * week++)).toISOString().slice(0, 10);
      tasks.push({
        id: tasks.length + 1,
        parentId,
        name,
        team,
        start,
        hours,
        cost: hours * HOURLY_RATE,
        done: week < 4,
      });
    }
  }
  return tasks;
}
